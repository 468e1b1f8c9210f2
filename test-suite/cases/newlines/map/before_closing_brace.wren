//@ rule: newlines.map.skipped
var single = {true: 1

}
System.print(single[true]) //> 1
