//@ rule: sequence.to-list.result, sequence.view.live
var prices = [2, 3]
var view = prices.map {|price| price * 100 }
var frozen = view.toList
prices[0] = 9
System.print(frozen) //> [200, 300]
System.print(view.toList) //> [900, 300]
