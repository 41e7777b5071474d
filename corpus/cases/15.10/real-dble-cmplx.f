C     clause: 15.10
C     Conversions keep as many digits as the new type holds. CMPLX has
C     REAL parts even for DOUBLE PRECISION arguments.
C     expect: REAL*4 16777216.0
      PRINT *, REAL(16777217)
C     expect: REAL*4 0.1
      PRINT *, REAL(0.1)
C     expect: REAL*4 0.1
      PRINT *, REAL(0.1D0)
C     expect: REAL*4 1.5
      PRINT *, REAL((1.5,2.0))
C     expect: REAL*4 -2147483600.0
      PRINT *, FLOAT(-2147483647)
C     expect: REAL*4 0.1
      PRINT *, SNGL(0.1D0)
C     expect: REAL*8 2147483647.0D0
      PRINT *, DBLE(2147483647)
C     expect: REAL*8 0.10000000149011612D0
      PRINT *, DBLE(0.1)
C     expect: REAL*8 0.1D0
      PRINT *, DBLE(0.1D0)
C     expect: REAL*8 0.10000000149011612D0
      PRINT *, DBLE((0.1,2.0))
C     expect: COMPLEX*8 (3.0,0.0)
      PRINT *, CMPLX(3)
C     expect: COMPLEX*8 (1.5,0.0)
      PRINT *, CMPLX(1.5)
C     expect: COMPLEX*8 (0.1,0.0)
      PRINT *, CMPLX(0.1D0)
C     expect: COMPLEX*8 (1.5,2.0)
      PRINT *, CMPLX((1.5,2.0))
C     expect: COMPLEX*8 (3.0,-4.0)
      PRINT *, CMPLX(3,-4)
C     expect: COMPLEX*8 (1.5,-2.5)
      PRINT *, CMPLX(1.5,-2.5)
C     expect: COMPLEX*8 (0.1,0.3)
      PRINT *, CMPLX(0.1D0,0.3D0)
      END
