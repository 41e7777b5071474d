! clause: F2018 9.5.3
! dialect: f2018
! A section is in array element order, and the bounds of an empty one need not lie within the array.
integer :: m(2,0:2) = reshape([1,2,3,4,5,6], [2,3]), v(2) = [2,0], n = 9
! expect: INTEGER*4 6
! expect: INTEGER*4 5
! expect: INTEGER*4 2
! expect: INTEGER*4 1
print *, m(2:1:-1,v)
! expect: INTEGER*4 1
! expect: INTEGER*4 5
print *, m(1,0:3:2)
! expect: INTEGER*4 0
print *, size(m(1,n:n-1))
end
