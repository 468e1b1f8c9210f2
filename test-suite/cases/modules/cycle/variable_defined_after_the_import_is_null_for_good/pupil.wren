//@ module
import "./teacher" for Teacher
var Ask = Fn.new { Teacher }
