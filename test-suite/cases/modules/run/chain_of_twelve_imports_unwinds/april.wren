//@ module
import "./march" for Days as Before
var Days = Before + 30
