//@ rule: values.kind.objects
for (value in [null, true, 1, "a", 1..2, [], {}]) System.print(value.type)
//> Null
//> Bool
//> Num
//> String
//> Range
//> List
//> Map
