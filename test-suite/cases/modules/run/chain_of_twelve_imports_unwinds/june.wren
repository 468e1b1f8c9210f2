//@ module
import "./may" for Days as Before
var Days = Before + 30
