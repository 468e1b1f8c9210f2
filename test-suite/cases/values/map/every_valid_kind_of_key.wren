//@ rule: values.map.key-kinds
var map = {null: 1, true: 2, false: 3, 0: 4, "": 5, (0..0): 6, List: 7}
System.print([null, true, false, 0, "", 0..0, List].map {|key| map[key] }.join()) //> 1234567
