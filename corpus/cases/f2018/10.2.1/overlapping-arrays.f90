! clause: F2018 10.2.1
! dialect: f2018
! The whole right side, and the subscripts on the left, are found before any element is defined.
integer :: a(4) = [1,2,3,4], v(3) = [3,1,2]
a(2:) = a(:3)
! expect: INTEGER*4 1
! expect: INTEGER*4 1
! expect: INTEGER*4 2
! expect: INTEGER*4 3
print *, a
a = a(4:1:-1) + a(1)
! expect: INTEGER*4 4
! expect: INTEGER*4 3
! expect: INTEGER*4 2
! expect: INTEGER*4 2
print *, a
v(v) = [7,8,9]
! expect: INTEGER*4 8
! expect: INTEGER*4 9
! expect: INTEGER*4 7
print *, v
end
