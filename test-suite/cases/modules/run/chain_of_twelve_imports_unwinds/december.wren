//@ module
import "./november" for Days as Before
var Days = Before + 31
