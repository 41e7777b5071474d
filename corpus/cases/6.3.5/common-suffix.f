C     clause: 6.3.5, 6.6.6
C     The blank that ends B lies inside its concatenation, so the two
C     sides differ. When it optimises, gfortran drops the suffix that
C     they share, and then pads A.
      CHARACTER A*2, B*3, S*1
      A = 'AB'
      B = 'AB'
      S = 'C'
C     expect: LOGICAL*4 .TRUE.
      PRINT *, A//S .NE. B//S
      END
