//@ rule: expressions.order.operands
System.print(System.print("object") is System.print(String))
//> object
//> String
//> true
