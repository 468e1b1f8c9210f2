//@ module
var Sky = "blue"
var Change = Fn.new { Sky = "grey" }
