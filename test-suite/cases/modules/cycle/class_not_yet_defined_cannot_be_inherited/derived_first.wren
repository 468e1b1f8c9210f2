//@ module
import "./sapling"
class Tree {}
