//@ module
import "./derived_first" for Tree
class Sapling is Tree {}
