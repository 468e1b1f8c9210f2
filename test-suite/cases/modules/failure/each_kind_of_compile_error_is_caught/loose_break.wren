//@ module
break
