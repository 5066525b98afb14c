"""The graphical models that come with the plugin."""
