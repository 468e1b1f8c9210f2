//@ module
var Entries = {}
var Lookup = Fn.new {|key| Entries[key] }
