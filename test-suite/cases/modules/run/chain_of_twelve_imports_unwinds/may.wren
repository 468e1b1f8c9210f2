//@ module
import "./april" for Days as Before
var Days = Before + 31
