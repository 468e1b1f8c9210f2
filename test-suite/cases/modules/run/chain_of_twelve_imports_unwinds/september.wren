//@ module
import "./august" for Days as Before
var Days = Before + 30
