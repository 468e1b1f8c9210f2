//@ module
import "./september" for Days as Before
var Days = Before + 31
