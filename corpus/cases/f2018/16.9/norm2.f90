! clause: F2018 16.9 NORM2
! dialect: f2018
! The square root of the sum of the squares.
real :: r(3)
r = [1.5, -2.0, 6.0]
! expect: REAL*4 6.5
print *, norm2(r)
! expect: REAL*4 5.0
! expect: REAL*4 2.0
print *, norm2(reshape([3.0, -4.0, 0.0, 2.0], [2, 2]), 1)
end
