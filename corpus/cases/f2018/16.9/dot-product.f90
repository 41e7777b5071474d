! clause: F2018 16.9 DOT_PRODUCT
! dialect: f2018
! The sum of the products. A complex first vector is conjugated.
integer :: a(2, 3)
logical :: m(2, 3)
real :: r(3)
complex :: z(2)
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
m = reshape([.true., .false., .true., .true., .false., .true.], [2, 3])
r = [1.5, -2.0, 6.0]
z = [(1.0, 2.0), (-3.0, 0.5)]
! expect: REAL*4 -41.5
print *, dot_product(a(1, :), r)
! expect: COMPLEX*8 (-4.0,0.0)
print *, dot_product(z, z(2:1:-1))
! expect: LOGICAL*4 .FALSE.
print *, dot_product(m(:, 1), m(:, 3))
end
