C     clause: 15.10, 15.10.1
C     Square roots. The complex root has a real part that is not
C     negative, and on the negative real axis it points upwards.
C     expect: REAL*4 1.4142135
      PRINT *, SQRT(2.0)
C     expect: REAL*4 0.0
      PRINT *, SQRT(0.0)
C     expect: REAL*4 2.5
      PRINT *, SQRT(6.25)
C     expect: REAL*4 1.7320508E19
      PRINT *, SQRT(3.0E38)
C     expect: REAL*8 1.4142135623730951D0
      PRINT *, SQRT(2.0D0)
C     expect: REAL*8 0.0D0
      PRINT *, SQRT(0.0D0)
C     expect: REAL*8 2.5D0
      PRINT *, SQRT(6.25D0)
C     expect: REAL*8 1.7320508075688774D19
      PRINT *, SQRT(3.0D38)
C     expect: COMPLEX*8 (2.0,1.0)
      PRINT *, SQRT((3.0,4.0))
C     expect: COMPLEX*8 (1.0,-2.0)
      PRINT *, SQRT((-3.0,-4.0))
C     expect: COMPLEX*8 (0.0,2.0)
      PRINT *, SQRT((-4.0,0.0))
C     expect: COMPLEX*8 (0.0,0.0)
      PRINT *, SQRT((0.0,0.0))
C     expect: REAL*8 1.4142135623730951D0
      PRINT *, DSQRT(2.0D0)
C     expect: COMPLEX*8 (2.0,1.0)
      PRINT *, CSQRT((3.0,4.0))
      END
