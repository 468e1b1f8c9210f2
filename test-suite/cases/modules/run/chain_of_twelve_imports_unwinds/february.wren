//@ module
import "./january" for Days as Before
var Days = Before + 28
