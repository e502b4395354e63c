color: Colour
