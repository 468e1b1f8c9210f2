//@ module
import "./october" for Days as Before
var Days = Before + 30
