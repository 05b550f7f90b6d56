"""`web`: a local page. It is a door like `cli`, and holds no rule."""
