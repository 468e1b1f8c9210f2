//@ module
import "meta" for Meta as Reflect
var bread = Fn.new {|crumb| crumb }
class Cask {}
var spare
