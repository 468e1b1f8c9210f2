//@ module
var Book = "library book"
