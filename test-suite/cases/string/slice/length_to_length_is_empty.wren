//@ rule: string.slice.empty-at-end
// The length is in bytes.
var word = "süd"
var end = word.bytes.count
System.print("<%(word[end...end])>") //> <>
