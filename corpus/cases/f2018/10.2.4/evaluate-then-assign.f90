! clause: F2018 10.2.4
! dialect: f2018
! Each assignment is evaluated for every index before it stores, and the index is not the variable of its name.
integer :: a(4) = [1,2,3,4], i = 7
forall (i=2:4, a(i) /= 3)
  a(i) = a(i-1)
  a(i-1) = a(i) + i
end forall
! expect: INTEGER*4 3
! expect: INTEGER*4 1
! expect: INTEGER*4 7
! expect: INTEGER*4 3
! expect: INTEGER*4 7
print *, a, i
end
