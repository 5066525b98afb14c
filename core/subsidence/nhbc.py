"""Water demand and mature height of common trees: NHBC Standards, chapter 4.2 (2006), table 12."""

# A zone of influence's radius, in tree heights.
DEMAND_FACTORS = {"high": 1.25, "moderate": 0.75, "low": 0.5}

# Each row: English names, Latin names, mature height in metres. Commas separate synonyms.
SPECIES = {
    "high": (
        ("English elm", "Ulmus procera, Ulmus minor Atinia", 24),
        ("Wheatley elm, Jersey elm", "Ulmus sarniensis, Ulmus minor Sarniensis", 22),
        ("wych elm", "Ulmus glabra", 18),
        ("eucalyptus, gum tree, cider gum, blue gum, snow gum", "Eucalyptus", 18),
        ("hawthorn", "Crataegus", 10),
        ("English oak, pedunculate oak, common oak", "Quercus robur", 20),
        ("holm oak, holly oak, evergreen oak", "Quercus ilex", 16),
        ("red oak", "Quercus rubra", 24),
        ("Turkey oak", "Quercus cerris", 24),
        ("hybrid black poplar", "Populus canadensis, Populus euramericana", 28),
        ("Lombardy poplar", "Populus nigra Italica", 25),
        ("white poplar", "Populus alba", 15),
        ("crack willow", "Salix fragilis", 24),
        ("weeping willow", "Salix babylonica, Salix sepulcralis, Salix chrysocoma", 16),
        ("white willow", "Salix alba", 24),
        ("Lawson cypress, Lawson's cypress", "Chamaecyparis lawsoniana", 18),
        ("Leyland cypress, leylandii", "Cupressus leylandii, Cupressocyparis leylandii, Cuprocyparis leylandii", 20),
        ("Monterey cypress", "Cupressus macrocarpa", 20),
    ),
    "moderate": (
        ("false acacia, black locust", "Robinia pseudoacacia", 18),
        ("alder", "Alnus", 18),
        ("apple, crabapple", "Malus", 10),
        ("ash", "Fraxinus", 23),
        ("bay laurel, bay", "Laurus nobilis", 10),
        ("beech", "Fagus", 20),
        ("blackthorn, sloe", "Prunus spinosa", 8),
        ("Japanese cherry", "Prunus serrulata", 9),
        ("cherry laurel", "Prunus laurocerasus", 8),
        ("orchard cherry, sour cherry", "Prunus cerasus", 12),
        ("wild cherry, gean", "Prunus avium", 17),
        ("horse chestnut", "Aesculus hippocastanum", 20),
        ("sweet chestnut", "Castanea sativa", 24),
        ("lime, linden", "Tilia", 22),
        ("Japanese maple", "Acer palmatum", 8),
        ("Norway maple", "Acer platanoides", 18),
        ("mountain ash, rowan", "Sorbus aucuparia", 11),
        ("pear", "Pyrus", 12),
        ("plane, planetree, American sycamore", "Platanus", 26),
        ("plum", "Prunus domestica", 10),
        ("sycamore, sycamore maple", "Acer pseudoplatanus", 22),
        ("tree of heaven", "Ailanthus altissima", 20),
        ("walnut", "Juglans", 18),
        ("whitebeam", "Sorbus aria", 12),
        ("cedar", "Cedrus", 20),
        ("Douglas fir", "Pseudotsuga menziesii", 20),
        ("larch", "Larix", 20),
        ("monkey puzzle", "Araucaria araucana", 18),
        ("pine", "Pinus", 20),
        ("spruce", "Picea", 18),
        ("Wellingtonia, giant sequoia, giant redwood", "Sequoiadendron giganteum", 30),
        ("yew", "Taxus", 12),
    ),
    "low": (
        ("birch", "Betula", 14),
        ("elder", "Sambucus", 10),
        ("fig", "Ficus", 8),
        ("hazel", "Corylus", 8),
        ("holly", "Ilex", 12),
        ("honey locust", "Gleditsia triacanthos", 14),
        ("hornbeam", "Carpinus", 17),
        ("laburnum", "Laburnum", 12),
        ("magnolia", "Magnolia", 9),
        ("mulberry", "Morus", 9),
        ("tulip tree, tulip poplar", "Liriodendron tulipifera", 20),
    ),
}

# English words for several of the rows above, with the Latin genera that they stand for.
ENGLISH_GENERA = {
    "elm": ("Ulmus",),
    "oak": ("Quercus",),
    "poplar": ("Populus",),
    "aspen": ("Populus",),
    "willow": ("Salix",),
    "cypress": ("Cupressus", "Chamaecyparis"),
    "cherry": ("Prunus",),
    "chestnut": ("Aesculus", "Castanea"),
    "maple": ("Acer",),
    "box elder": ("Acer",),
    "willow oak": ("Quercus",),
    "chestnut oak": ("Quercus",),
}

# Trees that the table lacks, though their names hold one that it has.
LOOKALIKES = ("red cedar", "white cedar", "Japanese cedar", "incense cedar", "witch hazel", "hop hornbeam")
