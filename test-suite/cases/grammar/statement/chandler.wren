//@ module
var Rope = "rope"
var Tar = "tar"
