//@ module
class Rhombus {}
