//@ module
var Entries = []
