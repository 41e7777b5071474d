C     clause: 10.1
C     dialect: sun
C     A character constant assigned to a number gives it those bytes
C     unchanged. These read the same in either byte order.
      INTEGER*2 I
      I = 'WW'
C     expect: INTEGER*2 22359
      PRINT *, I
      END
