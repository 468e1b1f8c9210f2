//@ module
import "./february" for Days as Before
var Days = Before + 31
