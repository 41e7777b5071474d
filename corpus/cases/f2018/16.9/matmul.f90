! clause: F2018 16.9 MATMUL
! dialect: f2018
! The product of two matrices, or of a matrix and a vector.
integer :: a(2, 3)
logical :: m(2, 3)
real :: r(3)
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
m = reshape([.true., .false., .true., .true., .false., .true.], [2, 3])
r = [1.5, -2.0, 6.0]
! expect: INTEGER*4 73
! expect: INTEGER*4 32
! expect: INTEGER*4 32
! expect: INTEGER*4 65
! expect: INTEGER*4 33
! expect: INTEGER*4 -34
print *, matmul(a(:, 1:2), a)
! expect: REAL*4 -41.5
! expect: REAL*4 46.0
print *, matmul(a, r)
! expect: LOGICAL*4 .TRUE.
! expect: LOGICAL*4 .TRUE.
! expect: LOGICAL*4 .FALSE.
print *, matmul(m(:, 1), m)
end
