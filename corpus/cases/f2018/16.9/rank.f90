! clause: F2018 16.9 RANK
! dialect: f2018
! The number of dimensions.
integer :: a(2, 3)
integer :: d
real :: b(-2:1, 5:4, 0:2)
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
d = 2
! expect: INTEGER*4 3
print *, rank(b)
! expect: INTEGER*4 1
print *, rank(a(1, :))
! expect: INTEGER*4 0
print *, rank(d)
end
