! clause: F2018 16.9 RESHAPE
! dialect: f2018
! The elements of SOURCE and then of PAD, laid out in the order ORDER.
integer :: a(2, 3)
real :: r(3)
integer :: d
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
r = [1.5, -2.0, 6.0]
d = 2
! expect: INTEGER*4 3
! expect: INTEGER*4 8
! expect: INTEGER*4 8
! expect: INTEGER*4 1
! expect: INTEGER*4 -5
! expect: INTEGER*4 6
print *, reshape(a, [3, 2])
! expect: REAL*4 1.5
! expect: REAL*4 0.5
! expect: REAL*4 -2.0
! expect: REAL*4 0.25
! expect: REAL*4 6.0
! expect: REAL*4 0.5
print *, reshape(r, [d, 3], [0.5, 0.25], [2, 1])
end
