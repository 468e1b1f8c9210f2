//@ module
import "./july" for Days as Before
var Days = Before + 31
