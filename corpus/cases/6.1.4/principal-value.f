C     clause: 6.1.4
C     A complex power is the principal value. A compiler that goes
C     through EXP and LOG loses some digits, which is no fault.
      COMPLEX C
      C = (700.0,900.0)
C     expect: COMPLEX*8 (700.0,900.0)
      PRINT *, (700.,900.)**(1.,0.)
C     expect: COMPLEX*8 (700.0,900.0)
      PRINT *, C**(1.,0.)
C     expect: COMPLEX*8 (1.0,2.0)
      PRINT *, (-3.0,4.0)**0.5
C     expect: COMPLEX*8 (1.0,-2.0)
      PRINT *, (-3.0,-4.0)**0.5
C     expect: COMPLEX*8 (1.1892071,1.1892071)
      PRINT *, (-8)**(0.25,0.0)
      END
