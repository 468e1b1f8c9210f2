//@ module
import "meta" for Meta
var Theirs = Meta
