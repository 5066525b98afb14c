# Each target installs what it needs. `make` alone lists them.

PYTHON := scripts/python
export QT_QPA_PLATFORM := offscreen

# Settings reach the scripts through the environment, so that any path or address survives the shell.
$(foreach name,INPUT CRS DATA HOMEPAGE REPOSITORY TRACKER EMAIL,$(eval override export $(name) := $$(value $(name))))
ifneq ($(DATA),)
export ROOFTREE_DATA := $(DATA)
endif

.PHONY: help demo test pytest lint package accuracy train bench translations docs pictures public-names test-conda test-debian13 setup setup-dev setup-train

help:
	@sed -n 's/^\([a-z0-9-]*\):.*## /\1\t/p' Makefile | expand -t 16

demo: setup ## run the main job on the simulated survey, or on INPUT=path (with CRS=EPSG:n if it has none)
	@$(PYTHON) -m rooftree.scripts.demo --input="$$INPUT" --crs="$$CRS"

test: lint setup-train pytest ## run ruff, mypy and pytest (ARGS go to pytest; DATA=folder adds the tests on real surveys)

pytest: setup-dev
	LC_ALL=C.UTF-8 LANGUAGE= OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 \
		$(PYTHON) -m pytest --numprocesses auto --maxprocesses 4 --dist loadfile $(ARGS)

lint: setup-dev ## run only ruff, mypy and import-linter
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy
	$(PYTHON) .venv/bin/lint-imports --no-cache

package: setup-dev ## build the plugin's ZIP in dist/ (to publish it, give HOMEPAGE, REPOSITORY, TRACKER and EMAIL)
	@$(PYTHON) -m rooftree.scripts.package \
		--homepage="$$HOMEPAGE" --repository="$$REPOSITORY" --tracker="$$TRACKER" --email="$$EMAIL"

accuracy: setup ## print the tables of docs/accuracy.md from the surveys in DATA=folder (ARGS=--help lists the choices)
	@$(PYTHON) -m rooftree.scripts.evaluation.accuracy $(ARGS)

train: setup-train ## train the built-in network on the surveys in DATA=folder, or go on from where that stopped
	$(PYTHON) -m rooftree.scripts.training.train --data="$$DATA" $(ARGS)

bench: setup-dev ## measure speed and memory, on Delft if DATA=folder has it (ARGS go to scripts/benchmarks/run.py)
	$(PYTHON) -m rooftree.scripts.benchmarks.run $(ARGS)

translations: ## bring i18n/*.ts up to date with the source, and compile them
	@scripts/setup qttools5-dev-tools
	$(PYTHON) -m rooftree.scripts.translations update

docs: setup ## write docs/algorithms.md from the provider
	$(PYTHON) -m rooftree.scripts.reference

pictures: setup ## draw the pictures of the method pages, in docs/images
	$(PYTHON) -m rooftree.scripts.pictures.draw $(ARGS)

public-names: setup ## pin new algorithms, parameters and fields in tests/product/public_names.txt
	$(PYTHON) -m rooftree.scripts.public_names

test-conda: ## run the tests on conda-forge's QGIS 3.44, which has PDAL
	scripts/test-conda

test-debian13: ## run the tests on Debian 13's QGIS 3.40, in a debootstrap folder
	scripts/test-debian13

setup:
	@scripts/setup

setup-dev:
	@scripts/setup --dev

setup-train:
	@scripts/setup --train
