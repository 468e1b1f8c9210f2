//@ module
var A = B
var B = 1
