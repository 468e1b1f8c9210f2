//@ module
import "./june" for Days as Before
var Days = Before + 31
