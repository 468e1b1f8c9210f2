//@ rule: string.index-of.result
var near = ["xope", "rxpe", "roxe", "ropx"]
System.print(near.map {|text| text.indexOf("rope") }.toList) //> [-1, -1, -1, -1]
System.print((near.join() + "rope").indexOf("rope")) //> 16
