C     clause: 6.1.4, 10.1
C     dialect: sun
C     REAL*16 has constants with the exponent letter Q, and outranks
C     REAL*8.
      REAL*16 Q
      Q = 9.8Q1
C     expect: REAL*16 98.0Q0
      PRINT *, Q
C     expect: REAL*16 98.10000000000000000555111512312578Q0
      PRINT *, Q+0.1D0
      END
