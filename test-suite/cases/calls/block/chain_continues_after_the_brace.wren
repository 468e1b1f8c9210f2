//@ rule: calls.block.ends-call
System.print((1..6).where {|n| n % 2 == 0 }.map {|n| n * n }.join("-")) //> 4-16-36
