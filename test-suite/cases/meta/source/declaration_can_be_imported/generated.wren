//@ module
import "meta" for Meta
Meta.eval("var Answer = 6 * 7")
