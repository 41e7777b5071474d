C     clause: 15.10, 15.10.1
C     The argument is in radians, and may be more than a full turn.
C     expect: REAL*4 0.47942555
      PRINT *, SIN(0.5)
C     expect: REAL*4 0.0
      PRINT *, SIN(0.0)
C     expect: REAL*4 0.50636566
      PRINT *, SIN(-100.0)
C     expect: REAL*8 0.479425538604203D0
      PRINT *, SIN(0.5D0)
C     expect: REAL*8 0.0D0
      PRINT *, SIN(0.0D0)
C     expect: REAL*8 0.5063656411097588D0
      PRINT *, SIN(-100.0D0)
C     expect: COMPLEX*8 (3.1657784,1.959601)
      PRINT *, SIN((1.0,2.0))
C     expect: REAL*8 0.479425538604203D0
      PRINT *, DSIN(0.5D0)
C     expect: COMPLEX*8 (3.1657784,1.959601)
      PRINT *, CSIN((1.0,2.0))
C     expect: REAL*4 0.87758255
      PRINT *, COS(0.5)
C     expect: REAL*4 1.0
      PRINT *, COS(0.0)
C     expect: REAL*4 0.8623189
      PRINT *, COS(-100.0)
C     expect: REAL*8 0.8775825618903728D0
      PRINT *, COS(0.5D0)
C     expect: REAL*8 1.0D0
      PRINT *, COS(0.0D0)
C     expect: REAL*8 0.8623188722876839D0
      PRINT *, COS(-100.0D0)
C     expect: COMPLEX*8 (2.032723,-3.0518978)
      PRINT *, COS((1.0,2.0))
C     expect: REAL*8 0.8775825618903728D0
      PRINT *, DCOS(0.5D0)
C     expect: COMPLEX*8 (2.032723,-3.0518978)
      PRINT *, CCOS((1.0,2.0))
C     expect: REAL*4 0.5463025
      PRINT *, TAN(0.5)
C     expect: REAL*4 0.0
      PRINT *, TAN(0.0)
C     expect: REAL*4 0.58721393
      PRINT *, TAN(-100.0)
C     expect: REAL*8 0.5463024898437905D0
      PRINT *, TAN(0.5D0)
C     expect: REAL*8 0.0D0
      PRINT *, TAN(0.0D0)
C     expect: REAL*8 0.5872139151569291D0
      PRINT *, TAN(-100.0D0)
C     expect: REAL*8 0.5463024898437905D0
      PRINT *, DTAN(0.5D0)
      END
