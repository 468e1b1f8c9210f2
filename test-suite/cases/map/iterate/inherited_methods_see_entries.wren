//@ rule: map.iterate.sequence-methods
var stock = {"rope": 3, "tar": 0, "pitch": 5}
System.print(stock.all {|entry| entry.type.name == "MapEntry" }) //> true
System.print(stock.any {|entry| entry.value == 0 && entry.key }) //> tar
System.print(stock.reduce(0) {|sum, entry| sum + entry.value }) //> 8
